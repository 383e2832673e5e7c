"""Makes `@js_backend` and `@npm` from the machine's Node and the installed node_modules."""

_BUILD = """\
package(default_visibility = ["//visibility:public"])
exports_files(["node"])
alias(name = "lockfile", actual = "@//:pnpm-lock.yaml")
filegroup(name = "no_coverage")
"""

_BACKEND_DEFS = """\
load("@flowsmith//helpers/backends/host:rules.bzl", b = "js_binary", l = "js_library", r = "js_run_binary", t = "js_test")
js_binary, js_library, js_run_binary, js_test = b, l, r, t
"""

_NPM_DEFS = """\
load("@flowsmith//helpers/backends/host:rules.bzl", "npm_packages")
def npm_link_all_packages(name):
    npm_packages(name, {})
"""

def _backend_impl(ctx):
    node = ctx.which("node")
    if not node:
        fail("The host back end needs `node` on PATH. Install Node 20.19 or later.")

    # A version manager's shim would not find its Node from inside an action.
    ctx.symlink(ctx.execute([node, "--print", "process.execPath"]).stdout.strip(), "node")
    ctx.file("BUILD", _BUILD)
    ctx.file("defs.bzl", _BACKEND_DEFS)

def _npm_impl(ctx):
    manifest = json.decode(ctx.read(ctx.attr.package_json))
    kinds = ["dependencies", "devDependencies", "optionalDependencies"]
    packages = {name: None for kind in kinds for name in manifest.get(kind, {})}
    ctx.file("BUILD")
    ctx.file("defs.bzl", _NPM_DEFS.format(sorted(packages)))

_backend = repository_rule(_backend_impl, environ = ["PATH"], local = True)

_npm = repository_rule(_npm_impl, attrs = {"package_json": attr.label()})

# buildifier: disable=unnamed-macro
def host_js_backend():
    """Declares both repositories. Call it from WORKSPACE.

    The root package must export `pnpm-lock.yaml`, and node_modules must be installed beside it.
    """
    _backend(name = "js_backend")
    _npm(name = "npm", package_json = "@//:package.json")
