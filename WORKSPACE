# The back end for machines that reach only npm and Debian mirrors. MODULE.bazel is the default.
workspace(name = "flowsmith")

load("@flowsmith//helpers/backends/host:repository.bzl", "host_js_backend")

host_js_backend()
