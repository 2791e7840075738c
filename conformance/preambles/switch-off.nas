# Switches off a UE that is attached for EPS or GPRS.
power off
expect DETACH-REQUEST
