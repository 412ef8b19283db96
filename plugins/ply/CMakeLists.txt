mortise_format_plugin(ply)
