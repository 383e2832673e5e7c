"""Generates builders from TypeScript types."""

load("@js_backend//:defs.bzl", "js_library")
load(":run_bin.bzl", "path_of", "run_bin", "unique")

def fluent_builders(
        name,
        src = None,
        package = None,
        types = [],
        deps = [],
        tsconfig = None,
        target = None,
        out_dir = None,
        args = [],
        flowsmith = "//:node_modules/flowsmith",
        **kwargs):
    """Generates a folder of builders, as a library that flows and tests can depend on.

    Args:
      name: The library. It carries the builders, their source and `deps`.
      src: The file that exports the types. Give this or `package`.
      package: The npm package, or a subpath of one, that exports the types.
      types: The types that get a builder. By default, every exported object type.
      deps: What the source imports, and any plugin or config file.
      tsconfig: The tsconfig, as a file of this package or a `js_library` of one file.
      target: `player` or `plain`. By default it follows from the types.
      out_dir: The folder to generate. By default, `name`.
      args: More arguments for `fluent-gen generate`.
      flowsmith: The target that provides the npm package `flowsmith`.
      **kwargs: Common attributes of the library, such as `visibility`.
    """
    if (src == None) == (package == None):
        fail('fluent_builders "{}" needs exactly one of `src` (a file) and `package` (an npm name).'.format(name))

    out_dir = out_dir or name
    source = src or "//:node_modules/" + "/".join(package.split("/")[:2 if package.startswith("@") else 1])
    run_bin(
        name = name + "_generate",
        srcs = [source, flowsmith] + deps + ([tsconfig] if tsconfig else []),
        args = ["generate", package or "./" + path_of(src)] + types + ["--output", out_dir] +
               (["--tsconfig", path_of(tsconfig)] if tsconfig else []) +
               (["--target", target] if target else []) + args,
        command = "fluent-gen",
        mnemonic = "FluentGen",
        out_dirs = [out_dir],
        package = "flowsmith",
    )
    js_library(name = name + "_inputs", srcs = unique([source] + deps))
    js_library(name = name, srcs = [name + "_generate"], deps = [name + "_inputs"], **kwargs)
