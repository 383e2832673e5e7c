hoist: false
allowBuilds:
  esbuild: false
overrides:
  "@player-ui/partial-match-registry": 0.7.3
