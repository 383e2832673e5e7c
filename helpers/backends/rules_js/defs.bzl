"""rules_js, with declaration files counted as inputs: our tools read types."""

load(
    "@aspect_rules_js//js:defs.bzl",
    _js_binary = "js_binary",
    _js_library = "js_library",
    _js_run_binary = "js_run_binary",
    _js_test = "js_test",
)

js_library = _js_library

def js_binary(name, **kwargs):
    _js_binary(name = name, include_types = True, **kwargs)

def js_run_binary(name, **kwargs):
    _js_run_binary(name = name, include_types = True, silent_on_success = False, **kwargs)

def js_test(name, **kwargs):
    _js_test(name = name, include_types = True, **kwargs)
