packages:
  - packages/*
  - apps/*
  - fuzz
onlyBuiltDependencies:
  - esbuild
# The silence that .npmrc asks for is meant for npm alone.
loglevel: info
