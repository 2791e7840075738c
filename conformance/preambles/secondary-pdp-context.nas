# The network adds NSAPI 6 to the context of TI 0, with its own TI 1 and filter 1 of precedence 10.
send REQUEST-SECONDARY-PDP-CONTEXT-ACTIVATION ti-value=1 linked-ti=0,flag
    tft=create,1;both;10;protocol:17
expect ACTIVATE-SECONDARY-PDP-CONTEXT-REQUEST requested-nsapi=6
send ACTIVATE-SECONDARY-PDP-CONTEXT-ACCEPT
