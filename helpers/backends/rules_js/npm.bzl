"""Apart from defs.bzl, because only Flowsmith's own workspace has this `@npm`."""

load("@npm//:defs.bzl", _npm_link_all_packages = "npm_link_all_packages")

npm_link_all_packages = _npm_link_all_packages
