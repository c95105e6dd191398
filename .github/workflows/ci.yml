name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  verify:
    runs-on: ubuntu-latest
    timeout-minutes: 90
    # Ubuntu has Chromium only as a snap. The test in network namespaces needs the privilege.
    container:
      image: debian:bookworm
      options: --privileged --init
    steps:
      - run: apt-get update -qq && apt-get install -y -qq --no-install-recommends ca-certificates git
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: actions/cache@v4
        with:
          path: /root/.m2/repository
          key: maven-${{ hashFiles('**/pom.xml') }}
      - run: git config --global --add safe.directory "$PWD" && bash .ci/run
      - uses: actions/upload-artifact@v4
        with:
          name: airfed
          path: deploy/target/airfed-*.tar.gz
