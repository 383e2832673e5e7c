load("@js_backend//:defs.bzl", "js_library")
load("@npm//:defs.bzl", "npm_link_all_packages")

package(default_visibility = ["//visibility:public"])

exports_files(["pnpm-lock.yaml"])

npm_link_all_packages(name = "node_modules")

js_library(
    name = "tsconfig",
    srcs = ["tsconfig.json"],
    # With `nodenext`, TypeScript reads "type": "module" from it.
    deps = [":package"],
)

js_library(
    name = "package",
    srcs = ["package.json"],
)
