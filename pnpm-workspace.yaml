# rules_js needs a flat-free node_modules and an explicit list of packages with install scripts.
hoist: false
allowBuilds:
  esbuild: false
# The same overrides stand in package.json, for `npm install <git url>`.
overrides:
  # Player 1.1.0 asks for a version of this that is not on every registry mirror.
  "@player-ui/partial-match-registry": 0.7.3
  # The 0.7.3 plugins run on the one Player that we test against.
  "@player-ui/player": 1.1.0
