load("//helpers:defs.bzl", "js_pipeline", "tsup_config", "vitest_config")

tsup_config()

vitest_config()

js_pipeline(
    name = "fluent-gen",
    visibility = [
        "//:__pkg__",
        "//docs:__pkg__",
        "//examples:__subpackages__",
        "//language/content:__pkg__",
        "//language/fluent:__pkg__",
        "//language/reference-assets:__pkg__",
    ],
    deps = [
        "//:node_modules/@clack/prompts",
        "//:node_modules/commander",
        "//:node_modules/jsonc-parser",
        "//:node_modules/prettier",
        "//:node_modules/tinyglobby",
        "//:node_modules/ts-morph",
        "//:node_modules/yaml",
        "//:node_modules/zod",
        "//language/fluent",
        "//language/fluent:core_source",
        "//language/toolkit",
    ],
)
