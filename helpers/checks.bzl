"""The test targets that every folder of this repository can have."""

load("@js_backend//:defs.bzl", "js_test")
load("//helpers/private:run_bin.bzl", "package_folder", "unique")

# What an editor or `npm start` leaves in the source tree is never an input.
BUILT = ["dist/**", "**/generated/**", "**/node_modules/**", ".bench-*/**"]

def vitest(name, data, args = [], **kwargs):
    """Runs the tests and type tests among `data`, and fails if it finds none.

    Args:
      name: The test.
      data: The tests and all that they read. The package must call `vitest_config()`.
      args: More arguments for vitest.
      **kwargs: Common test attributes.
    """
    js_test(
        name = name,
        chdir = package_folder(),
        data = unique(data + [":vitest_config"]),
        entry_point = "//helpers/private:run_bin_main",
        fixed_args = ["vitest", "vitest", "run", "--configLoader", "native"] + args,
        timeout = "long",
        **kwargs
    )

def lint(name, srcs = None):
    """Runs ESLint, Prettier and buildifier.

    Args:
      name: The test.
      srcs: The files. By default, all of this package.
    """
    js_test(
        name = name,
        chdir = package_folder(),
        data = ["//helpers:lint"] + (srcs or native.glob(["**"], exclude = BUILT + ["fixtures/**"])),
        entry_point = "//helpers:lint",
        tags = ["lint"],
    )
