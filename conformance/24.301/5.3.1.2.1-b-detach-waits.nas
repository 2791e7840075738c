case 24.301 5.3.1.2.1 After an update with no active flag, a detach waits for T3440

use registered
cells A=off B=serving
expect TRACKING-AREA-UPDATE-REQUEST
send TRACKING-AREA-UPDATE-ACCEPT
observe no notice sloppy-message
user detach
expect DETACH-REQUEST after 10s establishment=mo-signalling
