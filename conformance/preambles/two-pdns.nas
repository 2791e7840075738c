# Attached in LTE and connected, with bearer 5 to "internet" and bearer 6 to "ims".
param cell=A
use registered-and-connected on $cell
user connect ims
expect PDN-CONNECTIVITY-REQUEST apn=ims
send ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST ebi=6
expect ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-ACCEPT ebi=6
