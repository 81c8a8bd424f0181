# pre-commit stops a commit unless every mark under the repository is certified.
repos:
  - repo: local
    hooks:
      - id: fractile
        name: fractile verify
        entry: fractile verify . --warnings-as-errors
        language: system
        pass_filenames: false
        always_run: true
