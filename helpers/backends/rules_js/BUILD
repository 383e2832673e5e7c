load("@js_backend//:defs.bzl", "js_library")

js_library(
    name = "files",
    srcs = glob(["*"]),
    visibility = ["//helpers:__pkg__"],
)
