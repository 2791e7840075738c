case 24.301 5.5.1.2.6 A connection that is refused is not counted, and not asked for again until it may be

cells A=serving
refuse barred
power on
check T3411=stopped
silence 1h
check emm=DEREGISTERED.ATTACH-NEEDED T3411=stopped
unbar
expect ATTACH-REQUEST
