name: Release

on:
  push:
    tags: ['v[0-9]+.[0-9]+.[0-9]+']

# Only the job that cannot write runs the project's code and its dependencies.
permissions: {}

concurrency:
  group: release

jobs:
  build:
    runs-on: ubuntu-24.04
    timeout-minutes: 20
    permissions:
      contents: read
      pages: read
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      - id: pages
        uses: actions/configure-pages@v6
      - run: .ci/release "$GITHUB_REF_NAME"
        env:
          WORDISH_SITE: ${{ steps.pages.outputs.base_url }}/
      - uses: actions/upload-artifact@v7
        with:
          name: release
          path: .output/release
          include-hidden-files: true
          if-no-files-found: error
      - uses: actions/upload-pages-artifact@v4
        with:
          path: .output/web

  pages:
    needs: build
    runs-on: ubuntu-24.04
    timeout-minutes: 15
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v5

  # The packages link to the web edition, so they are published only once it is there.
  release:
    needs: pages
    runs-on: ubuntu-24.04
    timeout-minutes: 10
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v8
        with:
          name: release
      - run: gh release create "$GITHUB_REF_NAME" ./*.zip ./*.tar.gz --verify-tag --notes-file notes.md
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
