name: build

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - run: rustup update stable && rustup default stable
      - run: .ci/run
      - uses: actions/upload-pages-artifact@v3
        with:
          path: dist/web
      - uses: actions/upload-artifact@v4
        with:
          name: viewlab-offline
          path: dist/viewlab.html

  binaries:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { name: linux, os: ubuntu-22.04, file: viewlab }
          - { name: macos, os: macos-latest, file: viewlab }
          - { name: windows, os: windows-latest, file: viewlab.exe }
    runs-on: ${{ matrix.os }}
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - run: rustup update stable && rustup default stable
      - run: cargo build --release --locked
      - run: target/release/${{ matrix.file }} render --lesson three-views --backend cpu -o check.png
      - run: mkdir package && cp target/release/${{ matrix.file }} README.md LICENSE-* package
      - if: matrix.name != 'windows'
        run: tar czf viewlab-${{ matrix.name }}.tar.gz -C package .
      - if: matrix.name == 'windows'
        run: 7z a viewlab-windows.zip ./package/*
      - uses: actions/upload-artifact@v4
        with:
          name: viewlab-${{ matrix.name }}
          path: viewlab-${{ matrix.name }}.*

  release:
    if: startsWith(github.ref, 'refs/tags/v')
    needs: [test, binaries]
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          pattern: viewlab-*
          path: release
          merge-multiple: true
      - run: gh release create "$GITHUB_REF_NAME" release/* --repo "$GITHUB_REPOSITORY" --verify-tag --generate-notes
        env:
          GH_TOKEN: ${{ github.token }}

  site:
    if: github.ref == 'refs/heads/main'
    needs: test
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - id: deploy
        uses: actions/deploy-pages@v4
