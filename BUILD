load("@js_backend//:defs.bzl", "js_library")
load("@js_backend//:npm.bzl", "npm_link_all_packages")
load("//helpers/private:checks.bzl", "lint")

package(default_visibility = ["//visibility:public"])

exports_files(["pnpm-lock.yaml"])

npm_link_all_packages(name = "node_modules")

js_library(
    name = "package",
    srcs = ["package.json"],
)

js_library(
    name = "tsconfig",
    srcs = ["tsconfig.json"],
    deps = [":node_modules/@types/node"],
)

js_library(
    name = "lint_config",
    srcs = ["eslint.config.mjs"],
    deps = [
        ":node_modules/@eslint/js",
        ":node_modules/globals",
        ":node_modules/typescript-eslint",
        ":package",
    ],
)

lint(
    name = "root_eslint",
    srcs = glob(
        [
            "*.*",
            ".ci/*",
            "BUILD",
            "WORKSPACE",
        ],
        exclude = [
            "*.tgz",
            "*.lock",
            "package-lock.json",
        ],
    ),
)
