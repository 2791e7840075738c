# The network adds a dedicated bearer with filter 1, of precedence 10.
param ebi=7 linked=5
send ACTIVATE-DEDICATED-EPS-BEARER-CONTEXT-REQUEST ebi=$ebi linked-ebi=$linked eps-qos=1
    tft=create,1;both;10;protocol:17
expect ACTIVATE-DEDICATED-EPS-BEARER-CONTEXT-ACCEPT ebi=$ebi
