# For conda users: conda env create, conda activate handbook, handbook lab
# After a change here, run .ci/conda
name: handbook
channels:
  - conda-forge
  - nodefaults
dependencies:
  - python>=3.11
  - anywidget>=0.9.18
  - clarabel>=0.10
  - cycler>=0.12
  - docutils>=0.21
  - ezdxf>=1.3
  - ipykernel>=6.29
  - ipython>=8.24
  - ipywidgets>=8.1
  - jupyter_server>=2.20
  - jupyterlab>=4.2
  - markdown-it-py>=4.0
  - mdit-py-plugins>=0.5
  - matplotlib>=3.10
  - myst-nb>=1.4
  - nbclient>=0.10
  - nbconvert>=7.16
  - nbformat>=5.10
  - numpy>=2.0
  - openpyxl>=3.1
  - pandas>=2.2.2
  - pillow>=10.0
  - pint>=0.24.4
  - scipy>=1.13
  - shapely>=2.0.4
  - sphinx>=9.0.4
  - sphinx-book-theme>=1.4
  - tomli-w>=1.0
  - tornado>=6.4
  - tqdm>=4.66
  - traitlets>=5.14
  # For the tests, which then run with: pytest -n auto
  - hypothesis>=6.100
  - nbval>=0.11
  - pytest>=8.2
  - pytest-timeout>=2.3
  - pytest-xdist>=3.6
  - pyyaml>=6.0
  - pip
  - pip:
      - isal>=1.7.1
      - sphinx-mathjax-offline>=0.0.2
      - playwright>=1.66
      - PyNiteFEA>=1.0
      - structuralcodes>=0.7; python_version < '3.14' and (platform_machine == 'AMD64' or platform_machine == 'arm64' or (platform_machine == 'x86_64' and sys_platform == 'linux'))
      - uv>=0.8
      - --editable .
