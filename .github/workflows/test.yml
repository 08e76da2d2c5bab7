# Runs the tests on Linux, Windows and macOS. This workflow has never been run: see docs/development.md.
name: Test

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  unit:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
        node: [20, 24]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: ${{ matrix.node }}
          cache: npm
      # Without its scripts, npm does not build dist/. So this job fails if a unit test needs a build.
      - run: npm ci --ignore-scripts
      - run: npm run test:unit

  full:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 24
          cache: npm
      # JDK 25 is for the tests of Java's newest syntax. The other Java tests use JDK 21, which comes first on PATH
      # because it is installed last.
      - uses: actions/setup-java@v5
        id: jdk25
        with:
          distribution: temurin
          java-version: 25
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 21

      - name: Run every check, including the browser tests
        if: runner.os == 'Linux'
        run: .ci/run
        env:
          JDK_25_BIN: ${{ steps.jdk25.outputs.path }}/bin
          # The runner has Chrome. Ubuntu's own Chromium is a snap, which cannot read the tests' pages in /tmp.
          CHROMIUM_PATH: /usr/bin/google-chrome

      - if: runner.os != 'Linux'
        run: npm ci
      - if: runner.os != 'Linux'
        run: npm test
        env:
          JDK_25_BIN: ${{ steps.jdk25.outputs.path }}/bin
