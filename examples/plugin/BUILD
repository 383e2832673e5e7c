load("//helpers:checks.bzl", "lint", "vitest")
load("//helpers:defs.bzl", "vitest_config")

vitest_config()

vitest(
    name = "plugin_vitest",
    data = glob(["*.ts"]) + ["//language/fluent-gen"],
)

lint(name = "plugin_eslint")
