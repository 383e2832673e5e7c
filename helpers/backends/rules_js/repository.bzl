"""Makes `@js_backend` from the files beside this one.

`local_repository` would look for them in the root workspace, which is another one when Flowsmith is
a dependency.
"""

def _rules_js_backend_impl(ctx):
    ctx.file("BUILD")
    ctx.symlink(Label(":defs.bzl"), "defs.bzl")

rules_js_backend = repository_rule(implementation = _rules_js_backend_impl)
