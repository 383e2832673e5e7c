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

js_library(
    name = "server_sources",
    srcs = [
        "server.ts",
        "server/sign-up-endpoint.ts",
        "server/start.mjs",
        "sign-up.ts",
    ],
    deps = [
        ":model",
        "//:node_modules/@hono/node-server",
        "//:node_modules/esbuild",
        "//language/serve",
    ],
)

js_binary(
    name = "serve",
    data = [":server_sources"],
    entry_point = "server/start.mjs",
)

vitest_config()

vitest(
    name = "sign-up_vitest",
    data = [
        "server/server.test.ts",
        "walk.mjs",
        "walk.test.ts",
        ":flows",
        ":server_sources",
    ],
)

lint(name = "sign-up_eslint")
