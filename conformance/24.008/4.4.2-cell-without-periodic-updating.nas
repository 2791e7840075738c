case 24.008 4.4.2 An update that fell due is not started in a cell that uses none

use cs-idle
cell A t3212=6min
cells A=off
silence 7min
cells A2=serving
silence 1h
check mm=MM-IDLE.NORMAL-SERVICE
