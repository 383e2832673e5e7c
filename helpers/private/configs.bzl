"""Gives a package its tool configs, from the shared ones in helpers/config."""

load("@js_backend//:defs.bzl", "js_library")
load(":run_bin.bzl", "to_root")

def _write_impl(ctx):
    ctx.actions.write(ctx.outputs.out, ctx.attr.content)

_write = rule(_write_impl, attrs = {"content": attr.string(), "out": attr.output()})

def _shared_config(name, tool):
    out = tool + ".config.mjs"
    content = 'export {{ default }} from "./{}helpers/config/{}.mjs";\n'.format(to_root(), tool)
    _write(name = name + "_file", out = out, content = content)
    js_library(name = name, srcs = [out], deps = ["//helpers:" + tool])

def tsup_config(name = "tsup_config"):
    """A library of `tsup.config.mjs`, with tsup and all else that it loads."""
    _shared_config(name, "tsup")

def vitest_config(name = "vitest_config"):
    """A library of `vitest.config.mjs`, with vitest and all else that it loads."""
    _shared_config(name, "vitest")
