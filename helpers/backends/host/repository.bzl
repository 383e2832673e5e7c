"""Makes `@js_backend` from the machine's Node and the workspace's installed node_modules."""

_BUILD = """\
package(default_visibility = ["//visibility:public"])
exports_files(["node"])
alias(name = "lockfile", actual = "{lockfile}")
filegroup(name = "no_coverage")
"""

_DEFS = """\
load("{rules}", _binary = "js_binary", _library = "js_library", _run = "js_run_binary", _test = "js_test")
js_binary = _binary
js_library = _library
js_run_binary = _run
js_test = _test
"""

_NPM = """\
load("{rules}", "npm_packages")
def npm_link_all_packages(name):
    npm_packages(name, {packages})
"""

def _absolute(label):
    return "@{}//{}:{}".format(label.workspace_name, label.package, label.name)

def _host_js_backend_impl(ctx):
    node = ctx.which("node")
    if not node:
        fail("The host back end needs `node` on PATH. Install Node 20.19 or later.")

    # A version manager's shim would not find its Node from inside an action.
    ctx.symlink(ctx.execute([node, "--print", "process.execPath"]).stdout.strip(), "node")

    manifest = json.decode(ctx.read(ctx.attr.package_json))
    packages = dict(manifest.get("dependencies", {}), **manifest.get("devDependencies", {}))
    rules = _absolute(Label("//helpers/backends/host:rules.bzl"))
    ctx.file("BUILD", _BUILD.format(lockfile = _absolute(ctx.attr.lockfile)))
    ctx.file("defs.bzl", _DEFS.format(rules = rules))
    ctx.file("npm.bzl", _NPM.format(rules = rules, packages = sorted(packages)))

host_js_backend = repository_rule(
    implementation = _host_js_backend_impl,
    attrs = {
        "lockfile": attr.label(
            doc = "The lockfile beside the installed node_modules. Its package must export it.",
            mandatory = True,
        ),
        "package_json": attr.label(
            doc = "Each of its dependencies becomes a target `//:node_modules/<name>`.",
            mandatory = True,
        ),
    },
    environ = ["PATH"],
    local = True,
)
