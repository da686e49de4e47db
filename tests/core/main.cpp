// For a Catch2 2 that was installed without its main function.
#define CATCH_CONFIG_MAIN
#include "catch.hpp"
