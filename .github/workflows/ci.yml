name: CI

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: ${{ github.event_name == 'pull_request' }}

jobs:
  everything:
    name: Everything, on Debian
    runs-on: ubuntu-latest
    timeout-minutes: 120
    # .ci/run installs Debian's browsers. Ubuntu has no firefox-esr, and its chromium needs snap.
    container:
      image: node:20-bookworm
      # The browsers leave processes to reap, and need more shared memory than Docker's default.
      options: --init --shm-size=2g
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - name: Let git read the checkout, which another user owns
        run: git config --system --add safe.directory "$GITHUB_WORKSPACE"
      - name: Install npm 11, since older ones rebuild in `npm pack --ignore-scripts`
        run: npm install --global npm@11
      - name: Install the programs that the code pages are checked against
        run: |
          apt-get update -qq
          DEBIAN_FRONTEND=noninteractive apt-get install -qq --no-install-recommends \
            locales icu-devtools python3 perl default-jdk-headless
      - name: Install micromamba, for the other versions of Node, QuickJS and actionlint
        uses: mamba-org/setup-micromamba@v2
        with:
          init-shell: none
      - run: npm run wpt:sync
      - run: npm run test262:sync
      - run: npm run iconv-lite:sync
      # Firefox refuses to run as root with a home folder that another user owns.
      - run: HOME=/root .ci/run
      - name: Check the tables against the Standard's data, which this downloads
        run: npm run tables -- --check

  quick:
    name: Quick tests, on ${{ matrix.os }}
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-node@v5
        with:
          node-version: 20
          cache: npm
      - run: npm ci
      - run: npm test
