case 23.122 4.4.3.2.1 The user's request interrupts power saving mode for its search

ue active-time=10s
use registered on A t3324=10s t3412=3h
wait 10s
check power-saving=yes
user select-automatically
observe power-saving false
observe search
check selected-plmn=001-01
observe power-saving true after 30s
