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
