name: ue-nas
build:
  cmake: zephyr
  kconfig: zephyr/Kconfig
