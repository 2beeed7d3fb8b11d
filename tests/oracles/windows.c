/* Runs scripts of window calls. scripts.h describes the protocol. */
#include "scripts.h"

static int call(void) { return window_call(); }
