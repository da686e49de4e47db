# A C++ project that uses the core, from an installed copy or, with -DCROSSDOCK_SOURCE=DIR, through FetchContent.
cmake_minimum_required(VERSION 3.21)
project(consumer CXX)

if(CROSSDOCK_SOURCE)
  include(FetchContent)
  FetchContent_Declare(crossdock SOURCE_DIR ${CROSSDOCK_SOURCE})
  FetchContent_MakeAvailable(crossdock)
else()
  find_package(crossdock 1.0 REQUIRED)
endif()

add_executable(consumer main.cpp)
target_link_libraries(consumer PRIVATE crossdock::core)
