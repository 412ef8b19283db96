mortise_format_plugin(off)
