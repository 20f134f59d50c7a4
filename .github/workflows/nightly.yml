name: Nightly search
on:
  schedule:
    - cron: "17 3 * * *"
  workflow_dispatch:
permissions:
  contents: read
jobs:
  search:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    strategy:
      fail-fast: false
      matrix:
        impl: [reference, fiber]
        shard: [1, 2, 3, 4]
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 20, cache: npm }
      - run: npm ci
      # The run's id is a fresh seed that all shards share. Exit code 1, a finding, is for merge to report.
      - run: >-
          node dist/cli/main.js check ${{ matrix.impl }} --runs 20000 --seed ${{ github.run_id }}
          --shard ${{ matrix.shard }}/4 --out cases --json
          > shard-${{ matrix.shard }}.json || [ $? -eq 1 ]
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.impl }}-shard-${{ matrix.shard }}
          path: |
            shard-*.json
            cases
  merge:
    needs: search
    # One reference's report does not depend on the other's search.
    if: ${{ !cancelled() }}
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        impl: [reference, fiber]
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 20, cache: npm }
      - run: npm ci
      - uses: actions/download-artifact@v4
        with:
          pattern: ${{ matrix.impl }}-shard-*
          merge-multiple: true
      - run: node dist/cli/main.js merge shard-*.json --html report.html
      - uses: actions/upload-artifact@v4
        if: always()
        with:
          name: ${{ matrix.impl }}-report
          path: |
            report.html
            cases
