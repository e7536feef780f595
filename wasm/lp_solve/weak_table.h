// Read before lp_lib.c, so that function_table.c wins.

#pragma weak set_callbacks
