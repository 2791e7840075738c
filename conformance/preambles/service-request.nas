# From idle to connected with bearers, in LTE.
user data
expect EMM:SERVICE-REQUEST
bearers
