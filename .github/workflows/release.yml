# npm trusts this workflow by the name of its file, and gets no token.
name: Release

on:
  push:
    branches: [main]

concurrency: release

permissions:
  contents: read

jobs:
  ci:
    uses: ./.github/workflows/ci.yml

  # With changesets waiting, this opens a pull request that raises the version.
  version:
    needs: ci
    runs-on: ubuntu-latest
    timeout-minutes: 15
    permissions:
      contents: write
      pull-requests: write
    outputs:
      waiting: ${{ steps.changesets.outputs.hasChangesets }}
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 24
          package-manager-cache: false
      - run: npm run build
      # Version 2 of the action needs Changesets 3, which does not run on Node 20.
      - id: changesets
        uses: changesets/action@v1
        with:
          title: Raise the version
          commit: Raise the version
          version: npm run release:version
        env:
          GITHUB_TOKEN: ${{ github.token }}

  # Once that is merged, this publishes and tags what the registry lacks.
  publish:
    needs: [ci, version]
    if: needs.version.outputs.waiting == 'false'
    runs-on: ubuntu-latest
    timeout-minutes: 30
    permissions:
      contents: write
      # For trusted publishing, which adds the provenance.
      id-token: write
    steps:
      - uses: actions/checkout@v7
      # Trusted publishing needs npm 11.5.1 or later, and Node 22 comes with npm 10.
      - uses: actions/setup-node@v7
        with:
          node-version: 24
          package-manager-cache: false
      - run: corepack enable
      - run: npm run build
      - uses: changesets/action@v1
        with:
          publish: bash .ci/publish
        env:
          GITHUB_TOKEN: ${{ github.token }}
