# Lets another project say find_package(halfturn), and link halfturn::core.

include(CMakePackageConfigHelpers)
include(GNUInstallDirs)
set(package_dir "${CMAKE_INSTALL_LIBDIR}/cmake/halfturn")
set(header_dir "${CMAKE_INSTALL_INCLUDEDIR}/halfturn")

set_target_properties(halfturn_core PROPERTIES EXPORT_NAME core POSITION_INDEPENDENT_CODE ON)
install(TARGETS halfturn_core EXPORT halfturn
        INCLUDES DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}" "${header_dir}")
install(DIRECTORY core/ DESTINATION "${header_dir}" FILES_MATCHING PATTERN "*.hpp")
install(FILES docs/notices.md DESTINATION "${CMAKE_INSTALL_DOCDIR}")
install(EXPORT halfturn NAMESPACE halfturn:: FILE halfturn-targets.cmake DESTINATION "${package_dir}")

file(WRITE "${PROJECT_BINARY_DIR}/halfturn-config.cmake" [[
include(CMakeFindDependencyMacro)
find_dependency(Eigen3 NO_MODULE)
include("${CMAKE_CURRENT_LIST_DIR}/halfturn-targets.cmake")
]])
write_basic_package_version_file("${PROJECT_BINARY_DIR}/halfturn-config-version.cmake"
                                 COMPATIBILITY AnyNewerVersion)
install(FILES "${PROJECT_BINARY_DIR}/halfturn-config.cmake"
              "${PROJECT_BINARY_DIR}/halfturn-config-version.cmake" DESTINATION "${package_dir}")
