name: CI

on:
  pull_request:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  check:
    runs-on: ubuntu-24.04
    # The system that the build and the linters' versions have been run on.
    container: node:22-bookworm
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v6
      - run: bash .ci/run
      - run: mkdir build/site && cp dist/index.html dist/THIRD-PARTY-NOTICES.txt build/site/
      - uses: actions/upload-pages-artifact@v5
        with:
          path: build/site

  # Most people build with a current emsdk. Debian 13 also has Catch2 3, where Debian 12 has Catch2 2.
  emsdk:
    runs-on: ubuntu-24.04
    container: node:24-trixie
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v6
      - run: |
          git clone --depth 1 https://github.com/emscripten-core/emsdk.git /opt/emsdk
          /opt/emsdk/emsdk install latest
          /opt/emsdk/emsdk activate latest
      - shell: bash
        run: source /opt/emsdk/emsdk_env.sh && npm test

  # Publishes the very page that passed.
  deploy:
    needs: check
    if: github.ref == 'refs/heads/main' && github.event_name != 'pull_request'
    runs-on: ubuntu-24.04
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v5
