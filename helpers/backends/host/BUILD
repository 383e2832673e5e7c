load("@js_backend//:defs.bzl", "js_library")

exports_files(["stage-and-run.mjs"])

js_library(
    name = "files",
    srcs = glob(["*"]),
    visibility = ["//helpers:__pkg__"],
)
