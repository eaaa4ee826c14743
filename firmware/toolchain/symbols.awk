# Reads gplink's map; prints the address, memory and name of each function and variable.
/Symbols - Sorted by Address/ { listing = 1 }
listing && $1 ~ /^_/ && $1 !~ /_DS_$/ && $2 ~ /^0x/ { sub(/_direct$/, "", $1); print $2, $3, substr($1, 2) }
