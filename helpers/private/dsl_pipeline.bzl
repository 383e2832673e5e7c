"""Type-checks, checks and compiles flows."""

load("@js_backend//:defs.bzl", "js_library")
load(":run_bin.bzl", "path_of", "run_bin")
load(":type_check.bzl", "type_check")

def dsl_pipeline(
        name,
        srcs,
        deps = [],
        tsconfig = None,
        assets = None,
        out_dir = None,
        flowsmith = "//:node_modules/flowsmith",
        typescript = "//:node_modules/typescript",
        **kwargs):
    """Compiles flows to a folder of JSON. A type error or an error of `flowsmith check` fails the build.

    Args:
      name: The library that holds the JSON.
      srcs: The flows: `.ts` modules with a default export, or `.json` files.
      deps: What the flows import, such as a `fluent_builders` target.
      tsconfig: The tsconfig, as a file of this package or a `js_library` of one file.
      assets: A file that exports asset types, to check each asset against.
      out_dir: The folder to write. By default, `name`.
      flowsmith: The target that provides the npm package `flowsmith`.
      typescript: The target that provides the npm package `typescript`.
      **kwargs: Common attributes of the library, such as `visibility`.
    """
    if not srcs:
        fail('dsl_pipeline "{}" has no flow. List at least one file in `srcs`.'.format(name))

    out_dir = out_dir or name
    flows = [path_of(src) for src in srcs]
    inputs = srcs + deps + [flowsmith] + ([tsconfig] if tsconfig else [])
    checks = [name + "_check"]
    modules = [src for src in srcs if not src.endswith(".json")]
    if modules:
        checks.append(name + "_types")
        type_check(name + "_types", modules, inputs, tsconfig, typescript)
    run_bin(
        name = name + "_check",
        srcs = inputs + ([assets] if assets else []),
        args = ["check"] + flows + (["--assets", "./" + path_of(assets)] if assets else []),
        command = "flowsmith",
        mnemonic = "FlowCheck",
        package = "flowsmith",
    )
    run_bin(
        name = name + "_compile",
        srcs = inputs + checks,
        args = ["compile"] + flows + ["--root", ".", "--output", out_dir],
        command = "flowsmith",
        mnemonic = "FlowCompile",
        out_dirs = [out_dir],
        package = "flowsmith",
    )
    js_library(name = name, srcs = [name + "_compile"], **kwargs)
