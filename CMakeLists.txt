cmake_minimum_required(VERSION 3.21)
file(READ ${CMAKE_CURRENT_SOURCE_DIR}/package.json manifest)
string(JSON version GET "${manifest}" version)
project(crossdock VERSION ${version} LANGUAGES CXX)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS package.json)

option(CROSSDOCK_TESTS "Build the Catch2 tests" ${PROJECT_IS_TOP_LEVEL})
option(CROSSDOCK_SANITIZE "Build with ASan and UBSan" OFF)

if(PROJECT_IS_TOP_LEVEL)
  if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release)
  endif()
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
  set(CMAKE_CXX_EXTENSIONS OFF)
  if(NOT MSVC)
    add_compile_options(-Wall -Wextra -Wshadow -Wconversion -Wno-sign-conversion)
  endif()
endif()

file(GLOB_RECURSE core_sources CONFIGURE_DEPENDS core/src/*.cpp)
add_library(crossdock_core STATIC ${core_sources})
add_library(crossdock::core ALIAS crossdock_core)
set_target_properties(crossdock_core PROPERTIES EXPORT_NAME core)
target_compile_features(crossdock_core PUBLIC cxx_std_20)
target_include_directories(crossdock_core
  PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/core/include> $<INSTALL_INTERFACE:include>
  PRIVATE core/src)
if(CROSSDOCK_SANITIZE)
  target_compile_options(crossdock_core
    PRIVATE -O1 PUBLIC -g1 -D_GLIBCXX_ASSERTIONS -fsanitize=address,undefined -fno-sanitize-recover=all)
  target_link_options(crossdock_core PUBLIC -fsanitize=address,undefined)
endif()
# A new algorithm often starts as a copy of another, and its private names must not clash in a unity build.
file(GLOB algorithm_sources CONFIGURE_DEPENDS core/src/algorithms/*.cpp)
set_source_files_properties(${algorithm_sources} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
if(MSVC)
  # Rules have Russian names too.
  target_compile_options(crossdock_core PRIVATE /utf-8)
else()
  # A fused multiply-add rounds differently, and a seed must give the same search everywhere.
  target_compile_options(crossdock_core PRIVATE -ffp-contract=off)
endif()

if(EMSCRIPTEN)
  target_compile_options(crossdock_core PRIVATE -O2 PUBLIC -msimd128 -fwasm-exceptions)
  # The page has a size budget, and these take little of the time. The later flag wins.
  set(small_sources ${core_sources})
  list(FILTER small_sources INCLUDE REGEX "/(rules/(parser|tokens)|generators/cota|teaching/.*|experiments/comparison|\
model/checker|solvers/(exact_solver|shared/engine|doors/(dock|solver|packings|deadline_search)|\
day/(left_justified|prover|solver)|one_door/(minor_search|solver|portfolio|decomposition|ascent)))\\.cpp$")
  set_source_files_properties(${small_sources} PROPERTIES COMPILE_OPTIONS -Oz)
  add_executable(crossdock_wasm wasm/bindings/module.cpp)
  set_target_properties(crossdock_wasm PROPERTIES OUTPUT_NAME core)
  target_compile_options(crossdock_wasm PRIVATE -Os)
  target_include_directories(crossdock_wasm PRIVATE core/src)
  target_link_libraries(crossdock_wasm PRIVATE crossdock::core embind)
  # Without "node" among the environments the one module loads in Node, in a page and in a worker.
  target_link_options(crossdock_wasm PRIVATE -O3 -msimd128 -fwasm-exceptions -sMODULARIZE -sEXPORT_ES6
    -sENVIRONMENT=web,worker -sALLOW_MEMORY_GROWTH -sFILESYSTEM=0 -sDYNAMIC_EXECUTION=0)
  # Emscripten's defaults change between its releases, so all that the package relies on is named. The oldest
  # browsers are those of docs/guides/hosting.md.
  target_link_options(crossdock_wasm PRIVATE -sINCOMING_MODULE_JS_API=wasmBinary -sMAXIMUM_MEMORY=2GB
    -sMIN_SAFARI_VERSION=160400 -sMIN_CHROME_VERSION=111 -sMIN_FIREFOX_VERSION=121)
  # An Emscripten refuses a setting that is newer than itself, and behaves as these values ask.
  file(READ ${EMSCRIPTEN_ROOT_PATH}/src/settings.js known_settings)
  if(known_settings MATCHES "var STACK_SIZE ")
    # The default is 64 kB, which a few cut-search nodes fill.
    target_link_options(crossdock_wasm PRIVATE -sSTACK_SIZE=1MB)
  endif()
  if(known_settings MATCHES "var GROWABLE_ARRAYBUFFERS ")
    # On by default from 6.0.2, whose own string decoding fails on such a heap.
    target_link_options(crossdock_wasm PRIVATE -sGROWABLE_ARRAYBUFFERS=0)
  endif()
  if(known_settings MATCHES "var WASM_LEGACY_EXCEPTIONS ")
    # Node 20 and the oldest browsers know only this encoding of exceptions.
    target_compile_options(crossdock_core PUBLIC -sWASM_LEGACY_EXCEPTIONS)
    target_link_options(crossdock_wasm PRIVATE -sWASM_LEGACY_EXCEPTIONS)
  endif()
  return()
endif()

include(CMakePackageConfigHelpers)
include(GNUInstallDirs)
set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/crossdock)
install(TARGETS crossdock_core EXPORT crossdock)
install(DIRECTORY core/include/ DESTINATION include)
install(EXPORT crossdock NAMESPACE crossdock:: FILE crossdock-config.cmake DESTINATION ${package_dir})
write_basic_package_version_file(crossdock-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${PROJECT_BINARY_DIR}/crossdock-config-version.cmake DESTINATION ${package_dir})

if(CROSSDOCK_TESTS)
  find_package(Catch2 REQUIRED)
  file(GLOB test_sources CONFIGURE_DEPENDS tests/core/*.cpp)
  list(FILTER test_sources EXCLUDE REGEX "/main\\.cpp$")
  add_executable(core_tests ${test_sources})
  # The tests call each prover by itself, and run with the core's assertions on.
  target_include_directories(core_tests PRIVATE core/src)
  target_compile_options(crossdock_core PRIVATE -UNDEBUG)
  target_compile_options(core_tests PRIVATE -UNDEBUG)
  if(TARGET Catch2::Catch2WithMain)
    target_link_libraries(core_tests PRIVATE crossdock::core Catch2::Catch2WithMain)
  else()
    target_sources(core_tests PRIVATE tests/core/main.cpp)
    set_source_files_properties(tests/core/main.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
    target_link_libraries(core_tests PRIVATE crossdock::core Catch2::Catch2)
  endif()
  if(NOT MSVC)
    # Catch2's macros are slow to optimise; the work is in the core and in the brute force.
    target_compile_options(core_tests PRIVATE -O0)
    set_source_files_properties(tests/core/support.cpp tests/core/day_support.cpp PROPERTIES COMPILE_OPTIONS -O2)
  endif()
  enable_testing()
  add_test(NAME core COMMAND core_tests)

  foreach(program reference switches)
    add_executable(native_${program} tests/native/${program}.cpp)
    target_link_libraries(native_${program} PRIVATE crossdock::core)
  endforeach()
  if(NOT MSVC)
    add_executable(declare_bindings wasm/bindings/declare.cpp)
    target_compile_options(declare_bindings PRIVATE -O0)
    target_include_directories(declare_bindings PRIVATE core/src)
    target_link_libraries(declare_bindings PRIVATE crossdock::core)
  endif()
endif()
