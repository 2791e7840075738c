case 24.301 5.5.1.2.6 a In NB-S1 mode a barred attach is needed, not failed, and is tried again

cell A coverage=narrowband
refuse barred
cells A=serving
power on
check emm=DEREGISTERED.ATTACH-NEEDED T3410=stopped
expect ATTACH-REQUEST after 10s
