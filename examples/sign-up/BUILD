load("@js_backend//:defs.bzl", "js_binary", "js_library")
load("//helpers:checks.bzl", "lint", "vitest")
load("//helpers:defs.bzl", "dsl_pipeline", "fluent_builders", "vitest_config")

fluent_builders(
    name = "builders",
    src = "assets.ts",
    flowsmith = "//language/fluent-gen",
    out_dir = "generated",
    tsconfig = "//:tsconfig",
    deps = ["//:node_modules/@player-ui/types"],
)

js_library(
    name = "model",
    srcs = ["schema.ts"],
    deps = [
        ":builders",
        "//language/reference-assets",
        "//language/schema",
    ],
)

dsl_pipeline(
    name = "flows",
    srcs = ["sign-up.ts"],
    assets = "assets.ts",
    flowsmith = "//language/content",
    tsconfig = "//:tsconfig",
    deps = [":model"],
)

js_binary(
    name = "walk",
    chdir = package_name(),
    data = [
        ":flows",
        "//:node_modules/@player-ui/common-types-plugin",
        "//:node_modules/@player-ui/player",
        "//:node_modules/@player-ui/reference-assets-plugin",
    ],
    entry_point = "walk.mjs",
)

vitest_config()

vitest(
    name = "sign-up_vitest",
    data = glob(
        ["**/*.ts"],
        exclude = ["generated/**"],
    ) + [
        ":flows",
        ":model",
        "//language/serve",
    ],
)

lint(name = "sign-up_eslint")
