# The back end for machines that reach only npm and Debian mirrors. MODULE.bazel is the default.
workspace(name = "flowsmith")

load("//helpers/backends/host:repository.bzl", "host_js_backend")

host_js_backend(
    name = "js_backend",
    lockfile = "//:pnpm-lock.yaml",
    package_json = "//:package.json",
)
