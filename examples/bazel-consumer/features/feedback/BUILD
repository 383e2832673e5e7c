load("@flowsmith//helpers:defs.bzl", "dsl_pipeline", "fluent_builders")
load("@js_backend//:defs.bzl", "js_test")

fluent_builders(
    name = "builders",
    src = "assets.ts",
    tsconfig = "//:tsconfig",
    deps = ["//:node_modules/@player-ui/types"],
)

dsl_pipeline(
    name = "flows",
    srcs = ["feedback.ts"],
    assets = "assets.ts",
    tsconfig = "//:tsconfig",
    deps = [":builders"],
)

js_test(
    name = "feedback_test",
    size = "small",
    chdir = package_name(),
    data = [
        ":flows",
        "//:node_modules/@player-ui/player",
    ],
    entry_point = "feedback-test.mjs",
)
